name: TEST DATA GROUP
operation: dfp_test_data_group
rule: >-
  The rightmost 12 bits of the address select, plus before minus: zero, zero with the least or greatest exponent,
  nonzero with such an exponent, nonzero with a leftmost digit of zero, any other finite number, and infinity or
  NaN.
family: dfp
cc: {0: its group is not selected, 1: its group is selected}
restricted: [constrained, without-f]
instructions:
  TDGET: {opcode: ED51, format: RXE, facility: dfp, operands: [R1 in fpr d32, S2 in code u12]}
  TDGDT: {opcode: ED55, format: RXE, facility: dfp, operands: [R1 in fpr d64, S2 in code u12]}
  TDGXT: {opcode: ED59, format: RXE, facility: dfp, operands: [R1 in fpr d128, S2 in code u12]}
examples:
  - {insn: TDGDT, in: [0x2238000000000001, 0x020], cc: 1}
  - {insn: TDGDT, in: [0, 0x200], cc: 1}
