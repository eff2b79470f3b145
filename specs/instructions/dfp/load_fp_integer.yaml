name: LOAD FP INTEGER (DFP)
operation: ieee_load_fp_integer
rule: >-
  The operand is rounded to an integral value. A quantum less than one becomes one.
family: dfp
computes: integer
signals: [invalid, inexact, quantum]
restricted: [constrained, without-f]
instructions:
  FIDTR: {opcode: B3D7, format: RRF-e, facility: dfp,
          operands: [R1 out fpr d64, M3 in field dfp-rounding, R2 in fpr d64, M4 in field inexact-control]}
  FIXTR: {opcode: B3DF, format: RRF-e, facility: dfp,
          operands: [R1 out fpr d128, M3 in field dfp-rounding, R2 in fpr d128, M4 in field inexact-control]}
examples:
  - {insn: FIDTR, in: [13, 0x2234000000000035, 0], out: [0x2238000000000003]}
