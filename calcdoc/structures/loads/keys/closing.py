"""Keys that several elements share, and that close each one's list of keys."""

from functools import cache

from calcdoc.fields.model import Inputs
from calcdoc.fields.spec import Spec


class ClosingKeys(Inputs):
    """Inherited keys are listed first as a rule. Those of a direct subclass of this follow the element's own."""

    @classmethod
    @cache
    def specs(cls) -> dict[str, Spec]:
        shared = {key for keys in ClosingKeys.__subclasses__() if issubclass(cls, keys) for key in keys.model_fields}
        return dict(sorted(super().specs().items(), key=lambda item: item[0] in shared))
