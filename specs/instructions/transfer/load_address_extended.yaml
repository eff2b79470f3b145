name: LOAD ADDRESS EXTENDED
operation: load_address_extended
rule: >-
  The second-operand address is loaded as by LOAD ADDRESS. The access register gets 0, 1 or 2 in the primary,
  secondary or home address-space control; in the access-register one it gets access register B2, or 0 if B2
  is zero.
reads: [address-space]
restricted: [without-a]
instructions:
  LAE:  {opcode: 51, format: RX-a, facility: base, operands: [R1 out gr u64, R1 out ar u32, S2 in address]}
  LAEY: {opcode: E375, format: RXY-a, facility: general-ext, operands: [R1 out gr u64, R1 out ar u32, S2 in address]}
examples:
  - {insn: LAE, in: [0x1234], given: {psw: 0x0001C00180000000}, out: [0x1234, 2]}
  - {insn: LAE, in: [0x1234], fields: {B2: 5}, given: {psw: 0x0001400180000000, a5: 0x77}, out: [0x1234, 0x77]}
