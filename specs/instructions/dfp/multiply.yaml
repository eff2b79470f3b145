name: MULTIPLY (DFP)
operation: ieee_multiply
rule: >-
  The exact product is rounded once. The preferred quantum is the product of those of the operands.
family: dfp
computes: product
signals: [invalid, overflow, tiny, underflow, inexact, quantum]
restricted: [constrained, without-f]
instructions:
  MDTR: {opcode: B3D0, format: RRF-a, facility: dfp, written: MDTRA,
         operands: [R1 out fpr d64, R2 in fpr d64, R3 in fpr d64, M4 in field new-dfp-rounding]}
  MXTR: {opcode: B3D8, format: RRF-a, facility: dfp, written: MXTRA,
         operands: [R1 out fpr d128, R2 in fpr d128, R3 in fpr d128, M4 in field new-dfp-rounding]}
examples:
  - {insn: MDTR, in: [0x2234000000000015, 0x2234000000000020, 0], out: [0x2230000000000180]}
