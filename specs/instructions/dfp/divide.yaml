name: DIVIDE (DFP)
operation: ieee_divide
rule: >-
  The exact quotient is rounded once. The preferred quantum is the quotient of those of the operands; over an
  infinity, the result is zero with the least quantum.
family: dfp
computes: quotient
signals: [invalid, divide, overflow, tiny, underflow, inexact, quantum]
restricted: [constrained, without-f]
instructions:
  DDTR: {opcode: B3D1, format: RRF-a, facility: dfp, written: DDTRA,
         operands: [R1 out fpr d64, R2 in fpr d64, R3 in fpr d64, M4 in field new-dfp-rounding]}
  DXTR: {opcode: B3D9, format: RRF-a, facility: dfp, written: DXTRA,
         operands: [R1 out fpr d128, R2 in fpr d128, R3 in fpr d128, M4 in field new-dfp-rounding]}
examples:
  - {insn: DDTR, in: [0x2238000000000001, 0x2238000000000004, 0], out: [0x2230000000000025]}
