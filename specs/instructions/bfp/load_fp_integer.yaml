name: LOAD FP INTEGER (BFP)
operation: ieee_load_fp_integer
rule: >-
  The operand is rounded to an integral value, and keeps its sign.
family: bfp
computes: integer
signals: [invalid, inexact]
restricted: [constrained, without-f]
instructions:
  FIEBR: {opcode: B357, format: RRF-e, facility: base, written: FIEBRA,
          operands: [R1 out fpr b32, M3 in field bfp-rounding, R2 in fpr b32, M4 in field new-inexact-control]}
  FIDBR: {opcode: B35F, format: RRF-e, facility: base, written: FIDBRA,
          operands: [R1 out fpr b64, M3 in field bfp-rounding, R2 in fpr b64, M4 in field new-inexact-control]}
  FIXBR: {opcode: B347, format: RRF-e, facility: base, written: FIXBRA,
          operands: [R1 out fpr b128, M3 in field bfp-rounding, R2 in fpr b128, M4 in field new-inexact-control]}
examples:
  - {insn: FIEBR, in: [4, 0x40200000, 0], out: [0x40000000], then: {fpc: 0x00080000}}
  - {insn: FIEBR, in: [1, 0x40200000, 4], out: [0x40400000], then: {fpc: 0}}
