name: RESUME PROGRAM
operation: resume_program
rule: >-
  A list after the instruction gives offsets in the operand. From there come the address-space control, condition
  code, program mask, addressing mode and address of the PSW, and the access and general registers B2.
system: true
recipe: resumption
cc: {0: as in the new PSW, 1: as in the new PSW, 2: as in the new PSW, 3: as in the new PSW}
changes: [psw, registers]
signals: [space-switch]
exceptions:
  - {pic: 0x06, ending: suppressed, when: 'a reserved flag is one, or the address does not fit the new mode'}
  - {pic: 0x02, ending: suppressed, when: 'the home space is chosen in the problem state'}
restricted: [always]
instructions:
  RP: {opcode: B277, format: S, facility: base, operands: [S2 in address]}
examples:
  - {insn: RP, in: [0x30000], given: {psw: 0x0000000180000000},
     memory: {0x20004: 0000 0000 0008 000C, 0x30000: 0008200080021000 00000007 00000009}, cc: 2,
     then: {ia: 0x21000, a11: 7, r11: 9}}
