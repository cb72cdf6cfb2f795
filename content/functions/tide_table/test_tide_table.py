from tide_table import next_tide


def test_same_day():
    assert next_tide(6, 10) == (18, 35)


def test_next_hour():
    assert next_tide(3, 50) == (16, 15)


def test_next_day():
    assert next_tide(23, 40) == (12, 5)
