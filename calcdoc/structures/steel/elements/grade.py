"""The group of a steel structure, the grades that suit it, and their design strengths."""

from calcdoc.errors import CalculationError
from calcdoc.fields import choice, flag, named, quantity
from calcdoc.formula import Value, amount, total
from calcdoc.note import Note
from calcdoc.note.blocks import TableRow
from calcdoc.sources import DBN_STEEL
from calcdoc.structures.element import Element
from calcdoc.structures.loads.keys.reliability import reliability_factor
from calcdoc.structures.steel.catalogue.grades import (
    PRODUCT_NAMES,
    Product,
    find_grade,
    is_made,
    steel_grades,
    strength_row,
)
from calcdoc.structures.steel.clauses import strength
from calcdoc.structures.steel.keys.members import Steel
from calcdoc.tables.datafile import Row, read_table

_USES = DBN_STEEL.at("табл. Г.1")
_LEAST_DEMANDING = 4
_MEMBERS = {
    "hall-floor": "суцільна балка або стиснутий елемент ферми перекриття під залою, трибуною, магазином чи архівом, "
    "якщо тимчасове навантаження не перевищує ваги перекриття",
    "public-column": "колона громадської будівлі або опора водонапірної башти",
    "crane-column": "колона одноповерхової виробничої будівлі з мостовими кранами",
    "slender-web": "стиснутий неопорний елемент решітки зварної ферми з парних кутиків гнучкістю від 60",
    "tie": "затяжка, тяга, відтяжка або підвіска",
    "single-angle": "одиночний кутик, прикріплений однією полицею",
    "other": "елемент без особливих умов роботи",
}


class Grade(Element):
    """Finds the group of a structure from its points, lists the grades that ДБН В.2.6-198 allows for it, and works out
    the design strengths, after lesson 1 of the steel manual. The categories of purpose and of stress come from the
    code's table А.1, and γ_n and the service life from ДБН В.1.2-14; they are inputs here.

    With no `steel` given, the weakest suitable grade that is rolled in the given thickness is taken. A given grade is
    checked, and only then do the code's exemptions for thin С235 and С245 apply. Both methods give the same note.
    """

    title = "Вибір сталі та визначення її розрахункових опорів"
    task = "Потрібно встановити групу сталевої конструкції, вибрати для неї сталь і визначити розрахункові опори."

    consequence_class: str = choice(
        "Клас наслідків (відповідальності) будівлі", {f"CC{n}": f"СС{n}" for n in (1, 2, 3)}
    )
    purpose_category: str = choice("Категорія конструкції за призначенням", {name: name for name in "АБВ"})
    stress_category: str = choice("Категорія конструкції за напруженим станом", {n: n for n in ("I", "II", "III")})
    has_tension: bool = flag("Є напруження розтягу від розрахункового навантаження", default=True)
    adverse_welds: bool = flag("Є несприятливий вплив зварних з’єднань", default=True)
    heated: bool = flag("Конструкція в опалюваній будівлі", default=True)
    product: str = choice("Вид прокату", {"plate": "листовий", "shape": "фасонний"})
    thickness: Value = quantity("t", "Товщина прокату", "мм", usual=(2, 160))
    steel: str | None = named("Сталь", find_grade, steel_grades, auto=True)
    member: str = choice("Вид елемента", _MEMBERS, default="other")
    gamma_n: Value = reliability_factor()
    service_life: Value | None = quantity("T_ef", "Строк експлуатації в роках", default=None, usual=(5, 150))

    @property
    def rolled_as(self) -> Product:
        return "plate" if self.product == "plate" else "shape"

    def calculate(self, note: Note) -> None:
        note.section("Група конструкції")
        group = self.classify(note)
        note.section("Вибір сталі")
        steel = Steel.model_validate(self.choose(note, group))

        note.section("Розрахункові опори та коефіцієнт умов роботи")
        R_y = strength.yield_strength(note, steel, self.rolled_as, self.thickness)
        R_s = strength.shear_strength(note, R_y)
        R_p = strength.bearing_strength(note, steel, self.rolled_as, self.thickness)
        (row,) = read_table("steel/working_factors").where(case=self.member)
        note.result(group, R_y, R_s, R_p, note.given(row.value("gamma_c", "Коефіцієнт умов роботи")))
        note.unchecked("вимоги до ударної в’язкості сталі", "уточнення групи за результатами підбору перерізів")

    def classify(self, note: Note) -> Value:
        def presence(is_present: bool) -> tuple[str, str]:
            return ("yes", "є") if is_present else ("no", "немає")

        consequences = self.consequence_class.replace("CC", "СС")
        factors = [
            ("Клас наслідків будівлі", (consequences, consequences)),
            ("Категорія за призначенням", (self.purpose_category, self.purpose_category)),
            ("Категорія за напруженим станом", (self.stress_category, self.stress_category)),
            ("Напруження розтягу", presence(self.has_tension)),
            ("Несприятливий вплив зварних з’єднань", presence(self.adverse_welds)),
        ]
        points, rows = [], list[TableRow]()
        for number, (label, (case, words)) in enumerate(factors, 1):
            (row,) = read_table("steel/group_points").where(factor=f"S_{number}", case=case)
            points.append(row.value("points", "", f"S_{number}"))
            rows.append([label, words, f"$S_{number}$", points[-1]])
        head, lead = ("Чинник", "Ознака", "Позначення", "Бали"), "Кожному чиннику відповідає певна кількість балів"
        note.table("Показники групи конструкції", head, rows, lead=lead, source=points[0].source)
        score = note.step("S_tot", total(points), "Сума балів")
        row = next(row for row in read_table("steel/groups").rows if score >= row.number("from"))
        note.text(
            "Групі 1 відповідає понад 26 балів, групі 2 – від 23 до 26, групі 3 – від 19 до 22, групі 4 – до 18.",
            row.citation,
        )
        return note.accept("G", row["group"], "Група конструкції")

    def most_demanding_group(self, use: Row) -> int:
        group = int(use["groups"].split()[0])
        is_too_thick = use["cold_group"] == str(group) and self.thickness.to("мм") > use.number("cold_up_to")
        return group + 1 if is_too_thick and not self.heated else group

    def choose(self, note: Note, group: Value) -> str:
        uses = read_table("steel/grade_uses").rows
        suitable = [
            use["name"]
            for use in uses
            if group >= self.most_demanding_group(use) and is_made(use["name"], self.rolled_as, self.thickness)
        ]
        rolled = f"{PRODUCT_NAMES[self.rolled_as]} завтовшки {self.thickness}"
        if suitable:
            listed = [strength_row(name, self.rolled_as, self.thickness, "thickness") for name in suitable]
            rows: list[TableRow] = [[row["name"], row["R_yn"], row["R_un"]] for row in listed]
            lead = f"Для {rolled} вимоги до цієї групи конструкцій задовольняють такі сталі"
            note.table("Придатні сталі", ("Сталь", "$R_yn$, МПа", "$R_un$, МПа"), rows, lead=lead, source=_USES)
        elif self.steel is None:
            raise CalculationError(f"для {rolled} у стандарті немає сталі, придатної для групи {group}", "thickness")
        name = self.steel or suitable[0]
        use = next((use for use in uses if use["name"] == name), None)
        if self.steel is None:
            note.text(f"Приймаємо найменш міцну з них, {name}.")
            note.adopt("steel", "Сталь", name)
        elif use is None:
            note.unchecked(f"придатність сталі {name} для групи {group} (даних про неї немає)")
        else:
            self.check_use(note, use, group)
        if use and group.equals(_LEAST_DEMANDING) and str(_LEAST_DEMANDING) not in use["groups"]:
            note.remark(f"Сталь {name} має запас якості: для групи 4 норми передбачають дешевшу сталь С235", _USES)
        return name

    def check_use(self, note: Note, use: Row, group: Value) -> None:
        allowed = self.most_demanding_group(use)
        if group < allowed and use["thin"] and self.thickness.to("мм") <= use.number("thin"):
            note.text(f"Сталь {use['name']} завтовшки до {use['thin']} мм допускається для всіх груп.", _USES)
            allowed = 1
        meaning = f"найвідповідальніша група, для якої за цих умов допускається сталь {use['name']}"
        limit = amount(allowed).named("G_min", meaning, _USES)
        advice = "взяти сталь, придатну для цієї групи"
        note.check("suitability", group >= limit, "Придатність сталі", advice=advice, limit=True)
