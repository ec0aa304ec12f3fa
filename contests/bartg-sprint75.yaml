# yaml-language-server: $schema=contest.schema.json
version: 1
id: BARTG-SPRINT75
name: BARTG Sprint75
extends: BARTG-SPRINT
cabrilloName: BARTG-SPRINT
rulesUrl: https://bartg.org.uk/wp/bartg-sprint75-contests/
notes:
  - "Unverified: the Cabrillo name, and that it is scored as the January Sprint is."
baud: 75
dates: 4th Sunday of Apr
periods: 1700-2059
limits: []
sample: 'QSO: 14085 RY 2025-04-27 1701 G4XYZ 001 K1ABC 012'
examples:
  - me: G4XYZ
    qsos:
      - { qso: 20m VK2ABC 001, points: 1, mults: [VK, VK2, OC] }
      - { qso: 40m VK2ABC 017, points: 1, mults: [] }
    score: 4
