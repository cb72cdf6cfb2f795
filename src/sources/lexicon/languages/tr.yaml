# Turkish
exercise: alıştırma, egzersiz, soru, görev, ödev
exercises: alıştırmalar
sheet: ödev*
solution: çözüm, cevap, yanıt
hint: ipucu
task: yazın, yazınız
