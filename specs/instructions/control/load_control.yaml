name: LOAD CONTROL
operation: load_multiple
rule: >-
  The control registers from R1 through R3, wrapping from 15 to 0, are loaded from consecutive doublewords,
  or their right halves from words.
privileged: true
restricted: [always]
instructions:
  LCTL:  {opcode: B7, format: RS-a, facility: base, operands: [R1..R3 out cr u32, S2 in mem u32*R1..R3 aligned]}
  LCTLG: {opcode: EB2F, format: RSY-a, facility: zarch, operands: [R1..R3 out cr u64, S2 in mem u64*R1..R3 aligned]}
examples:
  - {insn: LCTLG, fields: {R1: 8, R3: 8}, in: [0xFFFF], then: {c8: 0xFFFF}}
