# With us48, the 50 states.
- { in: KL, codes: AK }
- { in: KH6, codes: HI }
