name: STORE CONTROL
operation: store_multiple
rule: >-
  The control registers from R1 through R3, wrapping from 15 to 0, are stored in consecutive doublewords,
  or their right halves in words.
privileged: true
restricted: [always]
instructions:
  STCTL: {opcode: B6, format: RS-a, facility: base, operands: [R1..R3 in cr u32, S2 out mem u32*R1..R3 aligned]}
  STCTG: {opcode: EB25, format: RSY-a, facility: zarch, operands: [R1..R3 in cr u64, S2 out mem u64*R1..R3 aligned]}
examples:
  - {insn: STCTG, fields: {R1: 8, R3: 8}, given: {c8: 0x1234}, out: [0x1234]}
