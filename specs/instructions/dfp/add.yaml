name: ADD (DFP)
operation: ieee_add
rule: >-
  The exact sum is rounded once. An exact result has the quantum nearest to the smaller of those of the operands;
  an inexact one has all its digits. Of two NaNs, a signaling one comes first, and then the earlier operand.
family: dfp
computes: sum
cc: {0: zero, 1: less than zero, 2: greater than zero, 3: NaN}
signals: [invalid, overflow, tiny, inexact, quantum]
restricted: [constrained, without-f]
instructions:
  ADTR: {opcode: B3D2, format: RRF-a, facility: dfp, written: ADTRA,
         operands: [R1 out fpr d64, R2 in fpr d64, R3 in fpr d64, M4 in field new-dfp-rounding]}
  AXTR: {opcode: B3DA, format: RRF-a, facility: dfp, written: AXTRA,
         operands: [R1 out fpr d128, R2 in fpr d128, R3 in fpr d128, M4 in field new-dfp-rounding]}
examples:
  - {insn: ADTR, in: [0x2238000000000001, 0x2234000000000005, 0], out: [0x2234000000000015], cc: 2}
