name: INSERT ADDRESS SPACE CONTROL
operation: insert_address_space_control
rule: >-
  Bits 48-55 of the register get the number that is also the condition code.
system: true
recipe: semiprivileged
cc: {0: primary, 1: secondary, 2: access-register, 3: home}
exceptions:
  - {pic: 0x13, ending: suppressed, when: 'DAT is off'}
  - {pic: 0x02, ending: suppressed, when: 'in the problem state the extraction-authority control is off'}
restricted: [always]
instructions:
  IAC: {opcode: B224, format: RRE, facility: base, operands: [R1 out gr x8@48]}
examples:
  - {insn: IAC, given: {psw: 0x0400800180000000, c1: 0x20}, out: [1], cc: 1}
