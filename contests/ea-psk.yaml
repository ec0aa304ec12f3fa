# yaml-language-server: $schema=contest.schema.json
version: 1
id: EA-PSK
name: EA PSK63
extends: EARTTY
adifId: EA-PSK63
rulesUrl: https://concursos.ure.es/en/eapsk63/bases/
notes:
  - "Unverified: the Cabrillo mode code DG, and that spotting rules are the RTTY contest's."
dates: 2nd full weekend of Mar
modes: [PSK63]
variants:
  - { when: { until: 2017 }, periods: Sat 1600-Sun 1559 }
sample: 'QSO: 14072 DG 2024-03-09 1201 EA4XYZ 599 M DL1ABC 599 012'
examples:
  - me: EA4XYZ M
    qsos:
      - { qso: 20m EA3ABC 599 B, points: 2, mults: [EA, B] }
      - { qso: 20m DL1ABC 599 012, points: 1, mults: [DL] }
    score: 9
