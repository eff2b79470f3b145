name: QUANTIZE
operation: dfp_quantize
rule: >-
  The third operand is given the quantum of the second. It is invalid if that needs too many digits, or if just
  one operand is infinite.
family: dfp
computes: quantized
signals: [invalid, inexact, quantum]
restricted: [constrained, without-f]
instructions:
  QADTR: {opcode: B3F5, format: RRF-b, facility: dfp,
          operands: [R1 out fpr d64, R3 in fpr d64, R2 in fpr d64, M4 in field dfp-rounding]}
  QAXTR: {opcode: B3FD, format: RRF-b, facility: dfp,
          operands: [R1 out fpr d128, R3 in fpr d128, R2 in fpr d128, M4 in field dfp-rounding]}
examples:
  - {insn: QADTR, in: [0x2238000000000001, 0x2230000000000007, 0], out: [0x2230000000000080]}
