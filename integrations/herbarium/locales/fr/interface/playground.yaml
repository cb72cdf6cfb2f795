strings:
  playground:
    title: Bac à sable
    lead: Collez un programme Python pour voir les notions qu’il emploie. Il n’est jamais exécuté et ne quitte pas votre navigateur.
    leadWithRun: Écrivez ou collez un programme Python pour voir les notions qu’il emploie, l’exécuter ou le suivre ligne à ligne. Il ne quitte pas votre navigateur.
    needsScript: Le bac à sable a besoin de JavaScript.
    program: Votre programme
    placeholder: Tapez ou collez du Python ici
    showExample: Exemple
    empty: Vider
    loading: Chargement…
    nothing: Elles s’affichent dès que le programme est valide.
    runaway: L’analyse de ce programme a pris trop de temps. Essayez-en un plus court.
    failure: "Ce programme n’a pas pu être analysé : {message}"
    unavailable: Le bac à sable n’a pas pu être chargé. Vérifiez la connexion et rechargez la page.
    example: |
      def compter_voyelles(mot):
          compte = 0
          for lettre in mot:
              if lettre in "aeiouy":
                  compte += 1
          return compte


      print(compter_voyelles("herbier"))
