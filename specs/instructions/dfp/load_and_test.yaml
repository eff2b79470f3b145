name: LOAD AND TEST (DFP)
operation: ieee_change_length
rule: >-
  The operand is loaded in its canonical encoding. A signaling NaN is invalid, and is made quiet.
family: dfp
cc: {0: zero, 1: less than zero, 2: greater than zero, 3: NaN}
signals: [invalid]
restricted: [constrained, without-f]
instructions:
  LTDTR: {opcode: B3D6, format: RRE, facility: dfp, operands: [R1 out fpr d64, R2 in fpr d64]}
  LTXTR: {opcode: B3DE, format: RRE, facility: dfp, operands: [R1 out fpr d128, R2 in fpr d128]}
examples:
  - {insn: LTDTR, in: [0x22380000000003FF], out: [0x22380000000000FF], cc: 2}
  - {insn: LTDTR, in: [0xFBFF000000000001], out: [0xF800000000000000], cc: 1}
