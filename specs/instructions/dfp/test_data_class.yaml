name: TEST DATA CLASS (DFP)
operation: ieee_test_data_class
rule: >-
  The rightmost 12 bits of the address select, plus before minus: zero, subnormal, normal, infinity, QNaN and
  SNaN.
family: dfp
cc: {0: its class is not selected, 1: its class is selected}
restricted: [constrained, without-f]
instructions:
  TDCET: {opcode: ED50, format: RXE, facility: dfp, operands: [R1 in fpr d32, S2 in code u12]}
  TDCDT: {opcode: ED54, format: RXE, facility: dfp, operands: [R1 in fpr d64, S2 in code u12]}
  TDCXT: {opcode: ED58, format: RXE, facility: dfp, operands: [R1 in fpr d128, S2 in code u12]}
examples:
  - {insn: TDCDT, in: [0x2238000000000001, 0x080], cc: 1}
