name: LOAD REAL ADDRESS
operation: load_real_address
rule: >-
  The address is translated, whether DAT is on or not. The register gets the real address, the address of the
  invalid entry, or bit 32 and an interruption code. Outside the 64-bit mode LRA and LRAY give only 31 bits.
privileged: true
system: true
recipe: real_address
cc: {0: translated, 1: segment invalid, 2: page invalid, 3: any other failure}
exceptions:
  - {pic: 0x13, ending: suppressed, except: [LRAG], when: 'the real address needs more than 31 bits'}
restricted: [always]
instructions:
  LRA:  {opcode: B1, format: RX-a, facility: base, operands: [R1 out gr x64, S2 in address]}
  LRAY: {opcode: E313, format: RXY-a, facility: long-disp, operands: [R1 out gr x64, S2 in address]}
  LRAG: {opcode: E303, format: RXY-a, facility: zarch, operation: load_real_address_long,
         operands: [R1 out gr x64, S2 in address]}
examples:
  - {insn: LRAG, in: [0x1234], given: {c1: 0x40000},
     memory: {0x40000: 0000000000044000, 0x44008: 0000000000077000 0000000000000400}, out: [0x77234], cc: 0}
  - {insn: LRA, in: [0x2000], given: {c1: 0x40000},
     memory: {0x40000: 0000000000044000, 0x44008: 0000000000077000 0000000000000400}, out: [0x44010], cc: 2}
