"""The bending stiffness and the weight of a vibrating beam."""

from calcdoc.errors import CalculationError
from calcdoc.formula import Expr, Value
from calcdoc.note import Note
from calcdoc.structures.concrete.catalogue.concrete import Concrete
from calcdoc.structures.dynamics.clauses.basics import GRAVITY
from calcdoc.structures.dynamics.keys import Member
from calcdoc.structures.loads.clauses.floor import CONCRETE_WEIGHT
from calcdoc.structures.steel.catalogue.grades import ELASTIC_MODULUS


def modulus(given: Value | None, concrete: Concrete | None, member: Member | None = None) -> Value:
    if given is not None:
        return given
    if concrete is not None:
        return concrete.E_cm
    if member is not None and member.name is not None:
        return ELASTIC_MODULUS
    raise CalculationError("задайте клас бетону (concrete) або модуль пружності (elastic_modulus)", "elastic_modulus")


def bending_stiffness(note: Note, member: Member, given: Value | None, concrete: Concrete | None) -> Value:
    if member.name is not None and concrete is not None:
        raise CalculationError("переріз узято із сортаменту сталі, тому клас бетону тут зайвий", "concrete")
    own: Expr
    if member.I_x is not None:
        own = member.I_x
    elif member.name is not None:
        own = member.name.figures["I_x"]
    else:
        assert member.width is not None and member.height is not None
        own = member.width * member.height**3 / 12
    if member.offset is not None:
        own = own + _area(member) * member.offset**2
    if member.count is not None:
        own = member.count * own
    I = own if isinstance(own, Value) else note.step("I", own, "Момент інерції перерізу")
    return note.step("EI", modulus(given, concrete, member) * I, "Згинальна жорсткість")


def uniform_weight(
    note: Note, member: Member, concrete: Concrete | None, load: Value | None, *, self_weight: bool
) -> Value | None:
    """The weight of a metre of the beam with all that is spread along it, if there is any."""
    if not self_weight:
        note.text("Власну вагу стержня окремо не враховуємо.")
        return load
    own: Expr
    if member.weight is not None:
        own = member.weight
    elif member.unit_weight is not None:
        own = member.unit_weight * _area(member)
    elif member.name is not None:
        own = member.name.figures["m"].named("m_l", "погонна маса профілю") * GRAVITY
    elif concrete is not None and (member.width is not None or member.A is not None):
        own = CONCRETE_WEIGHT * _area(member)
    else:
        raise CalculationError(
            "власна вага невідома: задайте в перерізі погонну вагу (weight) чи питому вагу (unit_weight) "
            "або напишіть «self_weight: false»",
            "section",
        )
    if member.count is not None:
        own = member.count * own
    if load is not None:
        return note.step("q", own + load, "Погонна вага балки з розподіленим навантаженням")
    return own if isinstance(own, Value) else note.step("q", own, "Погонна власна вага")


def _area(member: Member) -> Expr:
    if member.A is not None:
        return member.A
    if member.name is not None:
        return member.name.figures["A"]
    assert member.width is not None and member.height is not None
    return member.width * member.height
