# yaml-language-server: $schema=contest.schema.json
version: 1
id: ARRL-DIGI
name: ARRL International Digital
adifId: ARRL-DIGI
aliases: [ARRL-DIGITAL]
rulesUrl: https://www.arrl.org/arrl-digital-contest
held: { from: 2022 }
dates: 1st full weekend of Jun
periods: Sat 1800-Sun 2359
bands: [160m, 80m, 40m, 20m, 15m, 10m, 6m]
modes: [FT8, FT4, PSK31, PSK63, PSK125] # any digital mode but RTTY
exchange: [grid]
workOncePer: band
points: { perKm: 500, round: up, atLeast: 1, plus: 1 }
limits:
  - { category: [SINGLE-OP], hours: 24, breakMinutes: 60, breaks: 2 }
assistance: [spots] # these modes always decode many signals at once
variants:
  - { when: { category: [ASSISTED, MULTI-OP] }, selfSpotting: true }
sample: 'QSO: 50 DG 2024-06-01 1801 W4XYZ EM86 VE6ABC DO33'
examples:
  - me: W4XYZ EM86
    qsos:
      - { qso: 6m K4ABC EM86, points: 2 }
      - { qso: 20m VE6ABC DO33, points: 7 } # 2985 km
      - { qso: 20m HP1ABC EJ79, points: 8 } # 3009 km
    score: 17
