# Slovenian
exercise: naloga
