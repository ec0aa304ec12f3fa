# With us48, the 50 states.
- { in: KL, codes: AK, aliases: { KL7: AK, AL7: AK, NL7: AK, WL7: AK } }
- { in: KH6, codes: HI, aliases: { KH6: HI, KH7: HI, AH6: HI, NH6: HI, WH6: HI } }
