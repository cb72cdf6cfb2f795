# herbarium: meta/topic/geometry meta/topic/mathematics
def largest_tile(length, width):
    while width != 0:
        length, width = width, length % width
    return length


if __name__ == "__main__":
    print(largest_tile(480, 180))
    print(largest_tile(350, 275))
