name: LOAD ROUNDED (DFP)
operation: ieee_change_length
rule: >-
  The operand is rounded to a shorter format, with its own quantum preferred. A payload keeps its rightmost
  digits. After an overflow or underflow that traps, the result has the shorter precision but stays in the longer
  format, scaled by 10 to the 192 or 3072.
family: dfp
computes: copy
signals: [invalid, overflow, tiny, underflow, inexact, quantum]
restricted: [constrained, without-f]
instructions:
  LEDTR: {opcode: B3D5, format: RRF-e, facility: dfp,
          operands: [R1 out fpr d32, M3 in field dfp-rounding, R2 in fpr d64, M4 in field both-controls,
                     R1 out fpr d64]}
  LDXTR: {opcode: B3DD, format: RRF-e, facility: dfp,
          operands: [R1 out fpr d64, M3 in field dfp-rounding, R2 in fpr d128, M4 in field both-controls,
                     R1 out fpr d128]}
examples:
  - {insn: LEDTR, given: {f2: 0x12345678}, in: [0, 0x2238000000000001, 0], then: {f2: 0x2250000112345678}}
