def next_tide(hour, minute):
    minutes = (hour + 12) * 60 + minute + 25
    return minutes // 60 % 24, minutes % 60
