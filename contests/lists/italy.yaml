# The 107 provinces, and five older codes (CI OG OT VS PS) that some stations still send.
- in: I
  codes: >-
    AG AL AN AO AP AQ AR AT AV BA BG BI BL BN BO BR BS BT BZ CB CE CH CL CN CO CR CS CT CZ EN
    FC FE FG FI FM FR GE GO GR IM IS KR LC LE LI LO LT LU MB MC ME MI MN MO MS MT NA NO
    PA PC PD PE PG PI PN PO PR PT PU PV PZ RA RC RE RG RI RM RN RO SA SI SO SP SR SV
    TA TE TN TO TP TR TS TV UD VA VB VC VE VI VR VT VV
  aliases: { PS: PU }
- { in: IS, codes: CA NU OR SS SU CI OG OT VS }
