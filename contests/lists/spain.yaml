# The 52 provinces.
- { in: EA, area: EA1, codes: AV BU C LE LO LU O OU P PO S SA SG SO VA ZA }
- { in: EA, area: EA2, codes: BI HU NA SS TE VI Z }
- { in: EA, area: EA3, codes: B GI L T }
- { in: EA, area: EA4, codes: BA CC CR CU GU M TO }
- { in: EA, area: EA5, codes: A AB CS MU V }
- { in: EA, area: EA7, codes: AL CA CO GR H J MA SE }
- { in: EA6, codes: IB }
- { in: EA8, codes: GC TF }
- { in: EA9, codes: CE ML }
