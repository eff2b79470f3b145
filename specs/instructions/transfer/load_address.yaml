name: LOAD ADDRESS
operation: load_address
rule: >-
  The second-operand address is loaded, and storage is not accessed. In the 24- and 31-bit modes it fills bits
  32-63, and bits 0-31 stay as they are.
restricted: []
instructions:
  LA:   {opcode: 41, format: RX-a, facility: base, operands: [R1 out gr u64, S2 in address]}
  LAY:  {opcode: E371, format: RXY-a, facility: long-disp, operands: [R1 out gr u64, S2 in address]}
  LARL: {opcode: C00, format: RIL-b, facility: n3, operands: [R1 out gr u64, RI2 in address]}
examples:
  - {insn: LA, in: [0x123456], mode: 24, given: {r2: -1}, out: [0xFFFFFFFF00123456]}
  - {insn: LAY, in: [0x7FFFFFFF], mode: 31, given: {r2: -1}, out: [0xFFFFFFFF7FFFFFFF]}
  - {insn: LARL, fields: {RI2: -1}, out: [0x1FFFE]}
