name: CONVERT TO ZONED
operation: dfp_to_zoned
rule: >-
  The rightmost digits of the significand are stored, whatever the exponent and the class. In M3, 8 stores a sign,
  4 makes the zones 3 and not F, 2 makes plus F and not C, and 1 makes a zero result plus.
family: dfp
cc: {0: source zero, 1: source less than zero, 2: source greater than zero, 3: infinity or NaN or digits lost}
restricted: [constrained, without-f]
instructions:
  CZDT: {opcode: EDA8, format: RSL-b, facility: dfp-zoned,
         operands: [R1 in fpr d64, S2 out mem z8*L2 longest=16, M3 in field u4]}
  CZXT: {opcode: EDA9, format: RSL-b, facility: dfp-zoned,
         operands: [R1 in fpr d128, S2 out mem z8*L2 longest=34, M3 in field u4]}
examples:
  - {insn: CZDT, fields: {L2: 3}, in: [0xA2380000000000A3, 12], out: [0x303132D3], cc: 1}
  - {insn: CZDT, fields: {L2: 1}, in: [0x22380000000000A3, 0], out: [0xF2F3], cc: 3}
