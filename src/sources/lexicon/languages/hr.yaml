# Croatian
exercise: zadatak
