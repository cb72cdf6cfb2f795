# A program that is `studied` in class teaches all its concepts. `taught` adds those that the lesson
# explains without a program. What is `assigned` must need nothing more: `herbarium check` says so.
version: 1
title: A first course in Python
lessons:
  - title: Hello, Python
    description: Print a message, ask a question, and do some arithmetic with the answer.
    studied:
      - basics/hello_garden.py
      - basics/pancakes.py
      - basics/thunder.py
    taught:
      - operator/arithmetic
      - type/sequence/string/literal/formatted
    assigned:
      - basics/seed_packet.py
      - basics/egg_boxes.py

  - title: Making decisions
    description: Compare values, combine conditions, and let a program choose what to do.
    studied:
      - conditions/frost_warning.py
      - conditions/ferry_fare.py
      - conditions/kite_weather.py
    taught:
      - flow/conditional/nested
      - condition/equality
      - condition/divisibility
      - operator/boolean/or
    assigned:
      - conditions/house_numbers.py
      - conditions/letterbox.py

  - title: Counting with for
    description: Repeat something a known number of times, and keep a running total or a count.
    studied:
      - loops/lighthouse.py
      - loops/orange_pyramid.py
      - loops/patchwork.py
    taught:
      - flow/loop/for/nested
      - var/assignment/explicit/augmented
      - pattern/elements/accumulate/count
      - operator/string
    assigned:
      - loops/rain_gauge.py
      - loops/drum_machine.py

  - title: Waiting with while
    description: Repeat until something happens, and make sure that it does. Ends with a short quiz.
    studied:
      - loops/duckweed.py
      - loops/table_for_how_many.py
    taught:
      - type/number/floating_point/literal
    assigned:
      - loops/bouncing_ball.py
      - exams/quiz_rain_barrel.py

  - title: Functions
    description: Give a name to a piece of work, hand it values, and use it again from another file.
    studied:
      - functions/sea_shanty.py
      - functions/clock.py
      - functions/marching_band.py
    taught:
      - var/assignment/explicit/parallel
      - import/personal
      - import/standard/math
      - call/subroutine/builtin/min
      - call/subroutine/builtin/max
    assigned:
      - functions/round_pizza.py
      - functions/bus_timetable.py

  - title: Strings
    description: Take a text apart by index, by slice or letter by letter, and build a new one.
    studied:
      - strings/name_badge.py
      - strings/mutations.py
      - strings/stonecutter.py
      - strings/cipher_wheel.py
    taught:
      - subscript/index/backwards
      - subscript/slice
      - call/subroutine/method/sequence/string
    assigned:
      - strings/mirror_words.py
      - strings/codebreaker.py

  - title: Lists
    description: Keep many values together, then search, filter and sum them up. Ends with the midterm.
    studied:
      - lists/sunflowers.py
      - lists/picnic.py
      - lists/cinema_seats.py
      - lists/heatwave.ipynb
    taught:
      - call/subroutine/method/sequence/list
      - call/subroutine/builtin/sorted
      - operator/list
    assigned:
      - lists/mountain_walk.py
      - exams/midterm_word_chain.py

  - title: Dictionaries
    description: Look things up by name instead of by position, and count whatever comes along.
    studied:
      - dictionaries/bird_count.py
      - dictionaries/market_stall.md
    taught:
      - call/subroutine/method/non_sequence/dictionary
    assigned:
      - dictionaries/pirate_phrasebook.py
      - dictionaries/class_mascot.py

  - title: Files and mishaps
    description: Keep data from one run to the next, and carry on when it is missing or wrong.
    studied:
      - files/ships_log.py
    taught:
      - flow/exception/catch
    assigned:
      - files/smudged_readings.py

  - title: Recursion
    description: Solve a problem by trusting yourself to solve a smaller one.
    studied:
      - recursion/nesting_dolls.py
      - recursion/frog_stairs.py
      - recursion/attic.py
    assigned:
      - recursion/family_photo.py
      - recursion/ruler.py

  - title: Classes
    description: Make types of your own, which keep data together with what can be done to it.
    studied:
      - classes/houseplant.py
      - classes/travel_card.py
      - classes/mixing_colours.py
    taught:
      - type/annotation
    assigned:
      - classes/jukebox.py
      - exams/final_strawberry_runners.py
