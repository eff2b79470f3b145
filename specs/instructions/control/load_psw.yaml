name: LOAD PSW
operation: load_psw
rule: >-
  The doubleword becomes the PSW, with bit 12 inverted and an address of 31 bits. If it is invalid the exception
  follows at once, with an instruction length of zero.
privileged: true
system: true
recipe: short_psw
cc: {0: as in the new PSW, 1: as in the new PSW, 2: as in the new PSW, 3: as in the new PSW}
changes: [psw]
exceptions:
  - {pic: 0x05, ending: suppressed, replaces: true, when: 'the operand is not in the configuration'}
restricted: [always]
instructions:
  LPSW: {opcode: 82, format: SI, facility: base, operands: [S1 in mem x64 aligned]}
examples:
  - {insn: LPSW, in: [0x0009200080021000], cc: 2, then: {psw: 0x0001000080000000, ia: 0x21000}}
