undescribed:
  root: Une famille de notions propre à cette collection.
  child: Un cas particulier de « {parent} ».
