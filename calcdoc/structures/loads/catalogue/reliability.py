"""The reliability factor by the consequences of failure."""

from calcdoc.formula import Value
from calcdoc.tables.datafile import read_table


def responsibility_factor(consequence_class: str, category: str) -> Value:
    """γn for ultimate limit states in a persistent design situation."""
    (row,) = read_table("loads/reliability").where(consequence_class=consequence_class, category=category)
    meaning = f"Коефіцієнт надійності за відповідальністю для класу {consequence_class} і категорії {category}"
    return row.value("gamma_n", meaning)
