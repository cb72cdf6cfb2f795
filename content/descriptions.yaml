# The topics of this course. An exercise joins one with a hint: `# herbarium: meta/topic/nature`.

meta/topic/art:
  title: arts and crafts
  text: Drawing with characters, knitting, folding paper and mixing colours.
meta/topic/cooking:
  title: in the kitchen
  text: Recipes to scale, pizzas to compare and picnics to pack.
meta/topic/games:
  title: games and pastimes
  text: Dice, guessing games, contests and treasure hunts.
meta/topic/geometry:
  title: geometry
  text: Lengths, areas and directions. Make a sketch before you write any code.
meta/topic/mathematics:
  title: mathematics
  text: Sums, primes and ways of counting. Each statement gives all the theory that it needs.
meta/topic/money:
  title: shops and savings
  text: Prices, fares and receipts, where being out by one gets noticed.
meta/topic/music:
  title: music
  text: Rhythms, choruses and the arithmetic of pitch.
meta/topic/nature:
  title: garden and weather
  text: Plants, birds, snails and whatever falls on them from the sky.
meta/topic/secrets:
  title: secret messages
  text: Make a cipher, then break it.
meta/topic/travel:
  title: journeys
  text: Trains, ferries and footpaths, and the timetables that go with them.
meta/topic/words:
  title: playing with words
  text: Palindromes, anagrams and other things to do with an alphabet.
