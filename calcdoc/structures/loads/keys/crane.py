"""Keys for a four-wheeled overhead crane."""

from calcdoc.errors import CalculationError
from calcdoc.fields.model import Inputs
from calcdoc.fields.scalars import count, quantity
from calcdoc.formula import Value


class Crane(Inputs):
    """The greatest wheel load is either taken from the crane's data sheet or found from its span."""

    capacity: Value = quantity("Q", "Вантажопідйомність крана", "кН", usual=(50, 500), basis="characteristic")
    bridge_weight: Value = quantity("Q_m", "Вага моста крана", "кН", usual=(50, 800), basis="characteristic")
    trolley_weight: Value = quantity("G_t", "Вага візка", "кН", usual=(10, 250), basis="characteristic")
    wheel_load: Value | None = quantity(
        "P_max,k",
        "Найбільший тиск колеса за паспортом крана",
        "кН",
        default=None,
        usual=(40, 600),
        basis="characteristic",
    )
    span: Value | None = quantity("L_cr", "Проліт крана", "м", default=None, usual=(10, 35))
    hook_approach: Value | None = quantity(
        "a_cr", "Найменша відстань від гака до осі підкранової балки", "м", default=None, usual=(0.5, 3)
    )
    width: Value = quantity("B_cr", "Ширина крана", "м", usual=(4, 9))
    wheel_base: Value = quantity("K_cr", "База крана", "м", usual=(3, 7))
    number: Value = count("n_cr", "Кількість зближених кранів", 1, 2, default="2")
    gamma_f: Value = quantity(
        "gamma_f,cr", "Коефіцієнт надійності для кранового навантаження", default="1,1", usual=(1, 1.3), basis="factor"
    )
    combination_factor: Value = quantity(
        "gamma_s", "Коефіцієнт сполучення для двох кранів", default="0,85", usual=(0.85, 1), at_most=1
    )
    lateral_factor: Value = quantity(
        "K_n", "Коефіцієнт поперечної горизонтальної сили", default="0,05", usual=(0.05, 0.1), at_most=1
    )

    @property
    def is_paired(self) -> bool:
        return self.number.number == 2

    def unused(self) -> set[str]:
        return (set() if self.is_paired else {"combination_factor"}) | (
            {"span", "hook_approach"} if self.wheel_load else set()
        )

    def verify(self) -> None:
        if self.wheel_base >= self.width:
            raise CalculationError(f"база крана має бути меншою за його ширину {self.width}", "wheel_base")
        if self.wheel_load:
            weight = self.capacity + self.bridge_weight + self.trolley_weight
            if self.wheel_load < weight / 4 or self.wheel_load >= weight / 2:
                raise CalculationError(
                    "найбільший тиск колеса має лежати між чвертю і половиною ваги крана з вантажем", "wheel_load"
                )
        elif self.span is None or self.hook_approach is None:
            raise CalculationError("задайте тиск колеса wheel_load або проліт крана span разом із hook_approach")
        elif self.hook_approach > self.span / 2:
            raise CalculationError("відстань до гака має бути не більшою за половину прольоту крана", "hook_approach")
