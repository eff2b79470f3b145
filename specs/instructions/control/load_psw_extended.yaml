name: LOAD PSW EXTENDED
operation: load_psw_extended
rule: >-
  The operand becomes the PSW. It is loaded even if it is invalid; the exception then follows at once, with an
  instruction length of zero.
cc: {0: as in the new PSW, 1: as in the new PSW, 2: as in the new PSW, 3: as in the new PSW}
privileged: true
changes: [psw]
exceptions:
  - {pic: 0x05, ending: suppressed, when: the operand is not in the configuration, replaces: true}
  - {pic: 0x06, ending: completed, when: the new PSW is invalid}
restricted: [always]
instructions:
  LPSWE: {opcode: B2B2, format: S, facility: zarch, operands: [S2 in psw aligned=8]}
examples:
  - {insn: LPSWE, in: [0x00012000800000000000000000021000], cc: 2, then: {psw: 0x0001000080000000, ia: 0x21000}}
  - {insn: LPSWE, in: [0x00080001800000000000000000021000], then: {pic: 6, ilc: 0, ia: 0x21000}}
