# Greek
exercise: άσκηση
solution: λύση
