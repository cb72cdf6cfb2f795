"""The travel card

Write a class `TravelCard`, whose balance starts at 0. `top_up(amount)` adds to it, and `ride(fare)`
takes from it. A ride that costs more than the balance raises a `ValueError`, and leaves the card
as it was. Printing a card shows its balance: that is the job of `__str__`.

Top up with 5 coins, then try two rides at 3 coins:

```text
Balance: 2
Refused: 1 more needed
Balance: 2
```
"""


# herbarium: meta/topic/money meta/topic/travel
class TravelCard:
    def __init__(self):
        self.balance = 0

    def __str__(self):
        return f"Balance: {self.balance}"

    def top_up(self, amount):
        self.balance += amount

    def ride(self, fare):
        if fare > self.balance:
            raise ValueError(f"{fare - self.balance} more needed")
        self.balance -= fare


if __name__ == "__main__":
    card = TravelCard()
    card.top_up(5)
    for _ in range(2):
        try:
            card.ride(3)
        except ValueError as error:
            print("Refused:", error)
        print(card)
