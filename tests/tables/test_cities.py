import pytest

from calcdoc.errors import CalculationError
from calcdoc.structures.loads.catalogue.cities import city_names, find_city


@pytest.mark.parametrize(
    ("typed", "name", "snow", "wind"),
    [
        ("Київ", "Київ", 1550, 370),
        ("м. Суми", "Суми", 1670, 420),
        ("Харків", "Харків", 1600, 430),
        ("Херсон, Херсонська обл.", "Херсон", 760, 480),
        ("Дніпропетровськ", "Дніпро", 1340, 470),
        ("дніпро", "Дніпро", 1340, 470),
        ("Кіровоград", "Кропивницький", 1230, 410),
        ("Кам'янець-Подільський", "Кам’янець-Подільський", 1270, 460),
        ("Купʼянськ", "Куп’янськ", 1460, 450),
        ("Первомайськ, Миколаївська", "Первомайськ", 1200, 410),
        ("Первомайськ (Луганська область)", "Сокологірськ", 1400, 480),
        ("Первомайськ, Дніпропетровська", "Шахтарське", 1380, 500),
        ("Ялта, Крим", "Ялта", 830, 470),
    ],
)
def test_loads_of_a_city(typed, name, snow, wind):
    city = find_city(typed)
    assert (city.name, city.S_0.to("Па"), city.W_0.to("Па")) == (name, snow, wind)


def test_every_listed_name_finds_its_own_city():
    names = city_names()
    assert len(set(names)) == len(names)
    assert [str(find_city(name)) for name in names] == names


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("Первомайськ", "укажіть область: .* або «Первомайськ, Луганська» або «Первомайськ, Миколаївська»"),
        ("Львів, Одеська", "напишіть «Львів, Львівська»"),
        ("Харьків", "на увазі «Харків»"),
        ("Берлінгтонвілл", "немає в таблиці"),
    ],
)
def test_a_doubtful_name_is_refused(typed, words):
    with pytest.raises(CalculationError, match=words):
        find_city(typed)
