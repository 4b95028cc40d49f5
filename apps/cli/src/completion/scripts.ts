// Each script only passes on the words and shows the answers. None of them evaluates an answer.
export const COMPLETION_SCRIPTS = {
  bash: `_yurtle_kanban() {
  local word
  COMPREPLY=()
  while read -r word; do COMPREPLY+=("$word"); done < <("$1" completion bash -- "\${COMP_WORDS[@]:1:COMP_CWORD}" 2>/dev/null)
}
complete -o default -F _yurtle_kanban yurtle-kanban yk`,

  zsh: `_yurtle_kanban() {
  local -a found
  found=(\${(f)"$($words[1] completion zsh -- "\${(@)words[2,CURRENT]}" 2>/dev/null)"})
  if (( $#found )); then compadd -U -- $found; else _files; fi
}
(( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
compdef _yurtle_kanban yurtle-kanban yk`,

  fish: `function __yurtle_kanban
  set -l typed (commandline -opc)
  set -l current (commandline -ct)
  $typed[1] completion fish -- $typed[2..] "$current" 2>/dev/null
end
complete -c yurtle-kanban -f -a '(__yurtle_kanban)'
complete -c yk -f -a '(__yurtle_kanban)'`,
};
