import { Refusal, get, post, upload } from "./api.js";
import { setUpCatalogue } from "./catalogue.js";
import { byId, element } from "./dom.js";
import { buildForm, showProblems } from "./form.js";
import { NoteView } from "./note.js";

const STORAGE_KEY = "calcdoc-work-1";
const TYPING_PAUSE_MS = 200;

const note = new NoteView(byId("note"));
/** The input being edited: its `name`, `data`, `comments`, and whether it is `edited` since it was last saved. */
let work = null;
let revision = 0;
let timer;
let calculating = Promise.resolve();

function alertOf(problems) {
  byId("alerts").replaceChildren(...problems.map(({ key, message }) => element("p", {}, key ? `${key}: ${message}` : message)));
}

function setVerdict(words, kind) {
  for (const id of ["verdict", "brief"]) Object.assign(byId(id), { textContent: words, className: kind });
}

/** Run an action, showing whatever the program refuses. */
const guarded = (action) => async (...parameters) => {
  try {
    await action(...parameters);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    alertOf(showProblems(byId("form"), error.errors, "error"));
  }
};

function remember() {
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(work));
  } catch {
    alertOf([{ message: "Браузер не дає зберегти роботу; щоб не втратити її, натисніть «Зберегти дані»." }]);
  }
}

function recall() {
  try {
    return JSON.parse(localStorage.getItem(STORAGE_KEY));
  } catch {
    return null;
  }
}

const calculate = guarded(async (asked) => {
  if (asked !== revision) return;
  try {
    const result = await (await post("preview", work)).json();
    if (asked !== revision) return;
    note.show(result.html);
    byId("bars").replaceChildren(...note.bars(result.checks));
    const kind = result.code_verdict === "fail" ? "fail" : result.verdict;
    setVerdict(result.summary[0].toUpperCase() + result.summary.slice(1), kind);
    alertOf(showProblems(byId("form"), result.warnings, "warning"));
  } catch (error) {
    if (asked !== revision) return;
    setVerdict("У даних є помилка, записку не оновлено", "stale");
    throw error;
  }
});

/** One request at a time, and only for the latest state of the form. */
function refresh(pause) {
  const asked = ++revision;
  clearTimeout(timer);
  timer = setTimeout(() => { calculating = calculating.finally(() => calculate(asked)); }, pause);
}

function changed() {
  work.edited = true;
  remember();
  refresh(TYPING_PAUSE_MS);
}

async function start(opened) {
  const description = await (await post("form", opened)).json();
  work = opened;
  remember();
  note.clear();
  byId("bars").replaceChildren();
  setVerdict("Розраховуємо…", "");
  buildForm(byId("form"), description, work.data, changed);
  for (const button of document.querySelectorAll("[data-download]")) button.disabled = false;
  refresh(0);
}

const mayReplace = () => !work?.edited || confirm("Змінені дані не збережено у файл. Замінити їх?");

const download = guarded(async (format) => {
  const response = await post(`download/${format}`, work);
  const suffix = response.headers.get("Content-Disposition").split(".").pop();
  const href = URL.createObjectURL(await response.blob());
  element("a", { href, download: `${work.name}.${suffix}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  if (format === "yaml") {
    work.edited = false;
    remember();
  }
});

for (const button of document.querySelectorAll("[data-download]")) {
  button.disabled = true;
  button.addEventListener("click", () => download(button.dataset.download));
}

const tabs = document.querySelectorAll(".tabs button");
for (const tab of tabs) {
  tab.addEventListener("click", () => {
    document.querySelector("main").dataset.view = tab.dataset.view;
    for (const other of tabs) other.setAttribute("aria-pressed", other === tab);
  });
}

byId("form").addEventListener("submit", (event) => event.preventDefault());
byId("open").addEventListener("click", () => byId("file").click());
byId("file").addEventListener("change", guarded(async ({ target }) => {
  const [file] = target.files;
  const opened = file && mayReplace() && (await upload(file).finally(() => { target.value = ""; }));
  target.value = "";
  if (opened) await start({ ...opened, name: file.name.replace(/\.[^.]*$/, "") });
}));

await guarded(async () => {
  setUpCatalogue(await get("catalogue"), guarded(async (id) => {
    if (!mayReplace()) return;
    byId("catalogue").close();
    await start({ ...(await get(`example?id=${encodeURIComponent(id)}`)), name: id.split("/").pop() });
  }));
  const remembered = recall();
  if (remembered?.data) await start(remembered);
  else byId("catalogue").showModal();
})();
