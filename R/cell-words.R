# This file lists the words that stand for the value of a tie: yes and no, and likes and dislikes.

yes_no_words <- c(x = 1, yes = 1, true = 1, no = 0, false = 0)

sign_words <- c(
  "+" = 1, pos = 1, positive = 1, like = 1, likes = 1, trust = 1, friend = 1, ally = 1, neutral = 0,
  "-" = -1, neg = -1, negative = -1, dislike = -1, dislikes = -1, distrust = -1, enemy = -1
)

hostile_word <- paste0(
  "^(dis(lik|trust|approv|agree)|hat(e|red|ing)|enem|enmity|foes?$|hostil|negativ|oppos|against|",
  "rival|avoid|conflict|antagon|bull(y|ie)|reject|unfriend|feind|fiende)"
)

# Converts words such as "positive" and "negative" to 1 and -1, and returns NULL for other text. If
# there are only two words and one of them is hostile, such as "hates", the other is positive.
signs_of <- function(text) {
  distinct <- setdiff(text, c("", NA))
  words <- tolower(as_label(distinct))
  signs <- unname(sign_words[words])
  is_hostile <- if (length(words) == 2) grepl(hostile_word, words)
  if (anyNA(signs) && sum(is_hostile) == 1) signs <- ifelse(is_hostile, -1, 1)
  if (!anyNA(signs) && !identical(distinct, "-")) signs[match(text, distinct)]
}
