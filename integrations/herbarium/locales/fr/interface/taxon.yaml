strings:
  taxon:
    commands: Employer cette notion dans l’explorateur
    include: Je veux la travailler
    exclude: C’est trop tôt
    impart: Je la connais
    example: Exemple
    children: Notions plus précises
    programs: Programmes, du plus simple au plus riche
    more:
      one: et {count} autre endroit
      other: et {count} autres endroits
