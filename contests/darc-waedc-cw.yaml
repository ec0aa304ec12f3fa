# yaml-language-server: $schema=contest.schema.json
version: 1
id: DARC-WAEDC-CW
name: Worked All Europe, CW
extends: DARC-WAEDC-RTTY
adifId: DARC-WAEDC-CW
aliases: [WAE-CW, WAEDC-CW, DARC-WAE-CW]
dates: 2nd full weekend of Aug
modes: [CW]
workable:
  - { meIn: [Europe], except: [Europe] }
  - { meOutside: [Europe], in: [Europe] }
qtc:
  mostPerStation: 10
  send: { meOutside: [Europe], in: [Europe] }
  receive: { meIn: [Europe], except: [Europe] }
sample: 'QSO: 14025 CW 2024-08-10 0001 W9XYZ 599 001 DL1ABC 599 012'
examples:
  - me: W9XYZ
    qsos:
      - { qso: 20m JA1ABC 599 001, points: 0, mults: [] }
      - { qso: 80m IT9ABC 599 002, points: 1, mults: [IT9] }
    qtcs:
      - { with: IT9ABC, sent: 1, received: 5 } # only towards Europe
    score: 8
