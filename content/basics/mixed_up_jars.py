"""The mixed-up jars

Somebody has put the salt in the sugar jar, and the sugar in the salt jar. Start your program with
`sugar_jar = "salt"` and `salt_jar = "sugar"`, then put things right **without typing either string
again**.

```text
The sugar jar holds sugar
The salt jar holds salt
```

First explain why `sugar_jar = salt_jar` followed by `salt_jar = sugar_jar` spoils the cake. Then
find a solution with a third jar, and finally one that takes a single line.
"""

# herbarium: meta/topic/cooking
sugar_jar = "salt"
salt_jar = "sugar"
sugar_jar, salt_jar = salt_jar, sugar_jar
print("The sugar jar holds", sugar_jar)
print("The salt jar holds", salt_jar)
