# yaml-language-server: $schema=contest.schema.json
version: 1
id: WW-DIGI
name: World Wide Digi DX
adifId: WW-DIGI
rulesUrl: https://ww-digi.com/rules/
held: { from: 2019 }
dates: last full weekend of Aug
periods: Sat 1200-Sun 1159
bands: [160m, 80m, 40m, 20m, 15m, 10m]
modes: [FT8, FT4]
exchange: [grid]
workOncePer: band
points: { perKm: 3000, plus: 1 }
multipliers:
  - { of: grid, take: '^..', oncePer: band, label: Grid fields }
assistance: [spots] # these modes always decode many signals at once
variants:
  - { when: { until: 2019 }, dates: last Saturday of Aug }
sample: 'QSO: 14080 DG 2024-08-24 1201 W4XYZ EM86 VE6ABC DO33'
examples:
  - me: W4XYZ EM86
    qsos:
      - { qso: 20m FT8 VE6ABC DO33, points: 1, mults: [DO] } # 2985 km
      - { qso: 20m FT4 VE6ABC DO33, dupe: true }
      - { qso: 20m FT4 HP1ABC EJ79, points: 2, mults: [EJ] } # 3009 km
      - { qso: 40m FT4 HP1ABC EJ79, points: 2, mults: [EJ] }
    score: 15
