name: TEST DATA CLASS (BFP)
operation: ieee_test_data_class
rule: >-
  The rightmost 12 bits of the address select, plus before minus: zero, normal, subnormal, infinity, QNaN and
  SNaN.
family: bfp
cc: {0: its class is not selected, 1: its class is selected}
restricted: [constrained, without-f]
instructions:
  TCEB: {opcode: ED10, format: RXE, facility: base, operands: [R1 in fpr b32, S2 in code u12]}
  TCDB: {opcode: ED11, format: RXE, facility: base, operands: [R1 in fpr b64, S2 in code u12]}
  TCXB: {opcode: ED12, format: RXE, facility: base, operands: [R1 in fpr b128, S2 in code u12]}
examples:
  - {insn: TCEB, in: [0x80000001, 0x040], cc: 1}
  - {insn: TCEB, in: [0x7F800001, 0xFFD], cc: 0}
