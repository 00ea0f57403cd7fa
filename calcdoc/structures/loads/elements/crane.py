"""The loads that overhead cranes bring to a column."""

from calcdoc.fields import group, quantity
from calcdoc.formula import Value
from calcdoc.note import Note
from calcdoc.sources import CONCRETE_LECTURES
from calcdoc.structures.element import Element
from calcdoc.structures.loads.clauses.crane import influence_ordinates, wheel_loads, wheel_offsets
from calcdoc.structures.loads.drawings import crane_influence_line
from calcdoc.structures.loads.keys.crane import Crane


class CraneLoads(Element):
    """The vertical and lateral forces on a column from one or two equal four-wheeled overhead cranes.

    It follows section 3.5 of the lectures on reinforced concrete (formulas 3.5 to 3.8). The cranes stand buffer to
    buffer on simply supported crane beams of equal spans, with an inner wheel over the column, which is the worst
    position. The greatest wheel load comes from the crane's data sheet or from its span and hook approach.

    The lateral force is the lectures' share of the weight of the load and trolley. The skewing forces of
    DBN V.1.2-2, which can be larger, are not calculated under either `method`; raise `lateral_factor` to allow for
    them.
    """

    title = "Кранові навантаження"
    task = "Потрібно визначити вертикальний і горизонтальний тиск мостових кранів на колони поперечної рами."

    spacing: Value = quantity("B", "Крок колон", "м", usual=(6, 12))
    crane: Crane = group("Мостовий кран", Crane)

    def calculate(self, note: Note) -> None:
        note.unchecked(
            "бічні сили від перекосу крана за ДБН В.1.2-2, які можуть перевищити визначену тут поперечну силу",
            "поздовжні сили від гальмування моста й удару в упор",
        )
        note.section("Тиск коліс крана")
        wheels = wheel_loads(note, self.crane)

        note.section("Тиск на колону")
        cranes = "двома зближеними кранами" if self.crane.is_paired else "одним краном"
        note.text(
            f"Лінію впливу опорної реакції розрізних підкранових балок завантажуємо {cranes}. Тиск найбільший, коли "
            "друге зліва колесо стоїть над колоною; решту ординат знаходимо з подібності трикутників."
        )
        ordinates, y = influence_ordinates(note, self.crane, self.spacing)
        offsets = wheel_offsets(self.crane)
        note.figure(
            "influence-line",
            crane_influence_line(self.spacing.to("м"), [x - offsets[1] for x in offsets], ordinates),
            "Лінія впливу опорної реакції підкранових балок",
            lead="Колеса ставимо в найневигідніше положення",
        )
        source = CONCRETE_LECTURES.at("формула (3.8)")
        note.result(
            note.step("D_max", wheels.P_max * y, "Найбільший розрахунковий вертикальний тиск на колону", source=source),
            note.step("D_min", wheels.P_min * y, "Одночасний розрахунковий тиск на протилежну колону"),
            note.step("T", wheels.T * y, "Розрахункова поперечна горизонтальна сила на колону"),
        )
        if self.crane.is_paired:
            note.text("Характеристичні значення не містять ні коефіцієнта надійності, ні коефіцієнта сполучення.")
        note.step("D_max,k", wheels.P_max_k * y, "Найбільший характеристичний вертикальний тиск на колону")
        note.step("D_min,k", wheels.P_min_k * y, "Характеристичний тиск на протилежну колону")
        note.step("T_k", wheels.T_k * y, "Характеристична поперечна сила на колону")
