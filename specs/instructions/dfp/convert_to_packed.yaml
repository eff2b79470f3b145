name: CONVERT TO SIGNED and UNSIGNED PACKED
operation: dfp_to_signed_packed
rule: >-
  The rightmost digits of the significand are unpacked, whatever the exponent and the class. The plus sign is C,
  or F if M4 is 1.
family: dfp
restricted: [constrained, without-f]
instructions:
  CSDTR: {opcode: B3E3, format: RRF-d, facility: dfp, operands: [R1 out gr p64, R2 in fpr d64, M4 in field u4 only=0/1]}
  CSXTR: {opcode: B3EB, format: RRF-d, facility: dfp,
          operands: [R1 out pair p128, R2 in fpr d128, M4 in field u4 only=0/1]}
  CUDTR: {opcode: B3E2, format: RRE, facility: dfp, operation: dfp_to_unsigned_packed,
          operands: [R1 out gr n64, R2 in fpr d64]}
  CUXTR: {opcode: B3EA, format: RRE, facility: dfp, operation: dfp_to_unsigned_packed,
          operands: [R1 out pair n128, R2 in fpr d128]}
examples:
  - {insn: CSDTR, in: [0x22300000000000A3, 1], out: [0x123F]}
  - {insn: CUDTR, in: [0xFC000000000000A3], out: [0x123]}
